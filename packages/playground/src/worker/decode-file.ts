import { ADVICE_TO_REPAIR, termsOf } from '@bixml/core';
import { createLossyDecoder, decodeXmlBytes, detectEncoding } from '@bixml/from-xml';
import type { Tasks } from '../protocol';
import { findingOf } from './findings';

/** Invalid bytes come as U+FFFD, along with the fault, so that the page can show where they are. */
export const decodeFile: Tasks['decodeFile'] = ({ bytes, encoding }) => {
  try {
    return { text: decodeXmlBytes(bytes, { encoding }) };
  } catch (error) {
    const fault = findingOf(error);
    // Any other fault, such as an unknown encoding or a zip file, leaves no text to show.
    if (!termsOf(fault.reason).includes(ADVICE_TO_REPAIR)) throw error;
    const view = new Uint8Array(bytes);
    return { text: createLossyDecoder(detectEncoding(view, encoding))(view, true).replace(/^\ufeff/, ''), fault };
  }
};
