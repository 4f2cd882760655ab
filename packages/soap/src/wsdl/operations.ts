// The SOAP binding of an operation: https://www.w3.org/TR/2001/NOTE-wsdl-20010315#_soap-b.
import { describe } from '@bixml/core';
import { childOf, failAt, isNCName, type SchemaNode, tokenOf } from '@bixml/xsd/engine';
import type { Operation, SoapMessage } from '../service';
import { byName, childrenOf, extensionsOf, requiredOf, type WsdlDefinitions } from './definitions';
import type { PartElements } from './parts';

export function isEncoded(bound: SchemaNode): boolean {
  return bound.children
    .flatMap((side) => extensionsOf(side, 'body'))
    .some((body) => tokenOf(body, 'use') === 'encoded');
}

/** Reads the operations of one binding. */
export class OperationReader {
  private readonly portType: SchemaNode;
  private readonly abstractOperations: ReadonlyMap<string | undefined, SchemaNode[]>;

  constructor(
    private readonly definitions: WsdlDefinitions,
    private readonly elements: PartElements,
    private readonly binding: SchemaNode,
  ) {
    this.portType = definitions.require('wsdl:portType', binding, 'type');
    this.abstractOperations = byName(childrenOf(this.portType, 'wsdl:operation'));
  }

  /** @throws XmlError for an operation that cannot be called. */
  read(bound: SchemaNode): Operation {
    if (isEncoded(bound)) failAt(bound, 'It is rpc/encoded, and only literal messages are supported');
    const name = requiredOf(bound, 'name');
    const abstract = this.abstractOf(bound, name);
    const [soap] = extensionsOf(bound, 'operation');
    const style = (soap && tokenOf(soap, 'style')) ?? tokenOf(extensionsOf(this.binding, 'binding')[0]!, 'style');
    if (style === 'rpc' && !isNCName(name)) failAt(bound, 'Under rpc, its name must be fit for an element');
    const messageOf = (kind: string, wrapper: string): SoapMessage | undefined => {
      const side = childOf(abstract, kind);
      return side && this.messageOf(side, childOf(bound, kind), style === 'rpc' ? wrapper : undefined);
    };
    const faults = childrenOf(abstract, 'wsdl:fault').flatMap((fault) => this.partsNamedBy(fault));
    return {
      name,
      action: (soap && tokenOf(soap, 'soapAction')) ?? '',
      documentation: abstract.documentation ?? bound.documentation,
      input: messageOf('wsdl:input', name) ?? failAt(abstract, 'It has no input, so only the server can start it'),
      output: messageOf('wsdl:output', `${name}Response`),
      faults: this.elements.optional(faults),
    };
  }

  /** Where a name is overloaded, the name of the input tells which one is bound. */
  private abstractOf(bound: SchemaNode, name: string): SchemaNode {
    const inputNameOf = (operation: SchemaNode): string | undefined =>
      childOf(operation, 'wsdl:input')?.attributes.name;
    const namesakes = this.abstractOperations.get(name) ?? [];
    const found = namesakes.find((node) => inputNameOf(node) === inputNameOf(bound)) ?? namesakes[0];
    return found ?? failAt(bound, `The port type ${describe(tokenOf(this.portType, 'name'))} does not have it`);
  }

  private messageOf(abstract: SchemaNode, bound: SchemaNode | undefined, wrapperName: string | undefined): SoapMessage {
    const all = childrenOf(this.definitions.require('wsdl:message', abstract, 'message'), 'wsdl:part');
    const headers = extensionsOf(bound, 'header').flatMap((header) =>
      this.partsNamedBy(header).filter((part) => tokenOf(part, 'name') === tokenOf(header, 'part')),
    );
    const [body] = extensionsOf(bound, 'body');
    const listed = body && tokenOf(body, 'parts')?.split(' ');
    const attached = attachedNamesIn(bound);
    // Many a binding leaves it unsaid that a header or an attachment is not in the body too.
    const inBody = all.filter((part) => {
      const name = requiredOf(part, 'name');
      return listed ? listed.includes(name) : !headers.includes(part) && !attached.includes(name);
    });
    const namespace = (body && tokenOf(body, 'namespace')) || this.binding.document.namespace;
    const isSole = wrapperName === undefined && inBody.length === 1;
    const parts = inBody.map((part) => {
      const element = this.elements.require(part);
      return { key: isSole ? element.name : requiredOf(part, 'name'), element };
    });
    const wrapper = wrapperName === undefined ? undefined : { namespace, name: wrapperName };
    return { wrapper, parts, headers: this.elements.optional(headers) };
  }

  private partsNamedBy(node: SchemaNode): SchemaNode[] {
    return childrenOf(this.definitions.find('wsdl:message', node, 'message'), 'wsdl:part');
  }
}

function attachedNamesIn(node: SchemaNode | undefined): (string | undefined)[] {
  return (node?.children ?? []).flatMap((child) =>
    child.kind === 'mime:content' ? tokenOf(child, 'part') : attachedNamesIn(child),
  );
}
