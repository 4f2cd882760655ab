// What the command, the drop-ins and the playground need beyond the public entry point.
export { OpenElements } from './mend/open-elements';
export { readEndTag } from './read/end-tag';
export { type StartTag, StartTagReader } from './read/start-tag';
export { repairWhole } from './repair-xml';
export { repairToUtf8 } from './repair-xml-stream';
export { Repairer } from './repairer';
export { wordingOfRepair } from './repairs';
export { substituteForCharacter } from './text/characters';
