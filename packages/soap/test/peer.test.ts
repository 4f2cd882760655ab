// npm's soap is the server, on loopback.
import { createServer } from 'node:http';
import { soapClient } from '@bixml/soap';
import { listen } from 'soap';
import { urlOf } from '../../rpc/test/support';
import { failureOf, WSDL as ANY_WSDL } from './support';

// The peer cannot find an operation whose element is simple, and it answers rpc in the WSDL's namespace.
const WSDL = ANY_WSDL.replace('element="l:Text"', 'element="l:Lost"').replaceAll('urn:fees', 'urn:library');

const FAULTS = {
  Soap11: { faultcode: 'soap:Client', faultstring: 'No such book' },
  Soap12: { Code: { Value: 'soap:Sender', Subcode: { Value: 'l:Lost' } }, Reason: { Text: 'No such book' } },
  Rpc: {},
};

async function clientOf(port) {
  const received = [];
  const operations = {
    Find(input, _, headers) {
      received.push({ input, headers });
      if (Number(input.id) === 0) throw { Fault: { ...FAULTS[port], statusCode: 500 } };
      return { fee: '12345678901234567890.10', author: [input.title] };
    },
    Note: (input) => void received.push({ input }),
    Price: ({ isbn, days }) => ({ fee: `${Number(isbn) * Number(days)}.00` }),
  };
  // The peer takes the first port whose address has the request's path, so its WSDL has only this port.
  const xml = WSDL.replace(new RegExp(`<port name="(?!${port}).*</port>`, 'g'), '').replace(
    /localhost:9\/\w+/,
    'localhost:9/rpc',
  );
  const server = createServer();
  const url = await urlOf(server.listen(0, '127.0.0.1'));
  const services = { Library: { [port]: operations } };
  await new Promise((callback) =>
    listen(server, { path: '/rpc', services, xml, forceSoap12Headers: port === 'Soap12', callback }),
  );
  return { client: soapClient(WSDL, { port, url }), received };
}

describe.each([
  ['Soap11', { code: 'Client', subcodes: [] }],
  ['Soap12', { code: 'Sender', subcodes: ['Lost'] }],
])('%s', (port, codes) => {
  test('a call with a header', async () => {
    const { client, received } = await clientOf(port);
    const value = await client.call('Find', { title: 'é & <b>', id: 7 }, { soapHeaders: { Card: { number: 5 } } });
    expect(value).toEqual({ fee: '12345678901234567890.10', author: ['é & <b>'] });
    expect(received).toMatchObject([{ input: { title: 'é & <b>' }, headers: { Card: { number: expect.anything() } } }]);
  });

  test('a fault', async () => {
    const { client } = await clientOf(port);
    const error = await failureOf(() => client.call('Find', { id: 0 }));
    expect(error).toMatchObject({ name: 'SoapFault', message: 'No such book', status: 500, ...codes });
  });

  test('a one-way call', async () => {
    const { client, received } = await clientOf(port);
    expect([await client.call('Note', { id: 7 }), received]).toEqual([undefined, [{ input: { id: 7 } }]]);
  });
});

test('rpc/literal', async () => {
  const { client } = await clientOf('Rpc');
  expect(await client.call('Price', { days: 3, isbn: '2' })).toEqual({ fee: '6.00' });
});
