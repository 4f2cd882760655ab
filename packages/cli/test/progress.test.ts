import { Progress } from '../src/io/progress';

/** What a terminal of this width is sent at each of these times. */
function drawnAt(times, columns = 80) {
  const clock = jest.spyOn(Date, 'now').mockReturnValue(0);
  let drawn;
  const progress = new Progress({ stderr: { isTTY: true, columns, write: (text) => (drawn = text.slice(4)) } });
  const lines = times.map((time) => {
    drawn = '';
    clock.mockReturnValue(time);
    progress.update('in.xml', 5e6, 20e6);
    return drawn;
  });
  clock.mockRestore();
  return lines;
}

test('short work shows nothing, and long work is redrawn ten times a second at most', () => {
  const line = '[#####---------------]  25%  5 of 20 MB  1 s  in.xml';
  expect(drawnAt([499, 600, 699, 700])).toEqual(['', line, '', line]);
});

test('the line is cut so that it does not wrap', () => {
  expect(drawnAt([600], 10)).toEqual(['[#####---']);
});
