import type { XsdIssue } from '@bixml/xsd/engine';
import type { SoapCallOptions } from './options';
import type { SoapAttachment } from './reply/multipart';

/** The types of one operation. `bixml wsdl` generates them. */
interface OperationTypes {
  input: unknown;
  output: unknown;
  inputHeaders: Record<string, unknown>;
  outputHeaders: Record<string, unknown>;
}

export type TypedOperations<Operations> = { [Name in keyof Operations]: OperationTypes };

/** An input with no required key may be left out. */
type CallArguments<Types extends OperationTypes> =
  Record<never, never> extends Types['input']
    ? [input?: Types['input'], options?: SoapCallOptions<Types['inputHeaders']>]
    : [input: Types['input'], options?: SoapCallOptions<Types['inputHeaders']>];

export interface SoapReply<Value = unknown, SoapHeaders = Record<string, unknown>> {
  /** It is sure to be a `Value` only if there are no issues. Otherwise parts may be missing, or be strings. */
  value: Value;
  /** By their local names. One that the operation does not declare has the value that `fromXml` gives it. */
  soapHeaders: SoapHeaders;
  /** The ways in which the reply departs from the schema. Each path starts with the name of an element or a part. */
  issues: XsdIssue[];
  /** The parts of a multipart reply that are neither the envelope nor included in it. */
  attachments: SoapAttachment[];
}

/** Calls the operations of one port. */
export interface SoapClient<Operations extends TypedOperations<Operations> = Record<string, OperationTypes>> {
  /**
   * Validates the input, sends it, and gives the value of the reply.
   *
   * @throws SoapFault for the server's fault, and XmlError for an invalid input, an HTTP failure or a wrong reply.
   */
  call<Name extends keyof Operations & string>(
    operation: Name,
    ...rest: CallArguments<Operations[Name]>
  ): Promise<Operations[Name]['output']>;
  /** The request that `call` would send. */
  request<Name extends keyof Operations & string>(operation: Name, ...rest: CallArguments<Operations[Name]>): Request;
  /** Reads a response as `call` does, but gives all that it holds, and does not throw for its issues. */
  read<Name extends keyof Operations & string>(
    operation: Name,
    response: Response,
  ): Promise<SoapReply<Operations[Name]['output'], Operations[Name]['outputHeaders']>>;
}
