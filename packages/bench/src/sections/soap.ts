// Nothing here is sent or fetched: the replies come from memory.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { soapClient } from 'bixml/soap';
import { race, type Work } from '../measure';
import { load } from '../peers';
import { milliseconds, printTable, times } from '../table';

const URL = 'http://localhost:9/';
const TYPE = 'text/xml; charset=utf-8';

const fieldsOf = (types: Record<string, string>): string =>
  Object.entries(types)
    .map(([name, type]) => `<xs:element name="${name}" type="xs:${type}"/>`)
    .join('');

const WSDL = `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/" xmlns:soap="http://schemas.xmlsoap.org/wsdl/soap/"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tns="urn:orders" targetNamespace="urn:orders">
  <types><xs:schema targetNamespace="urn:orders" elementFormDefault="qualified">
    <xs:element name="List"><xs:complexType><xs:sequence>${fieldsOf({ count: 'int' })}</xs:sequence></xs:complexType></xs:element>
    <xs:element name="ListResponse"><xs:complexType><xs:sequence>
      <xs:element name="order" type="tns:Order" maxOccurs="unbounded"/>
    </xs:sequence></xs:complexType></xs:element>
    <xs:complexType name="Order"><xs:sequence>
      ${fieldsOf({ id: 'int', customer: 'string', placed: 'dateTime', total: 'decimal', paid: 'boolean' })}
    </xs:sequence></xs:complexType>
  </xs:schema></types>
  <message name="List"><part name="parameters" element="tns:List"/></message>
  <message name="ListResponse"><part name="parameters" element="tns:ListResponse"/></message>
  <portType name="Orders"><operation name="List"><input message="tns:List"/><output message="tns:ListResponse"/></operation></portType>
  <binding name="Orders" type="tns:Orders">
    <soap:binding transport="http://schemas.xmlsoap.org/soap/http" style="document"/>
    <operation name="List">
      <soap:operation soapAction="List"/><input><soap:body use="literal"/></input><output><soap:body use="literal"/></output>
    </operation>
  </binding>
  <service name="Orders"><port name="Orders" binding="tns:Orders"><soap:address location="${URL}"/></port></service>
</definitions>`;

function replyOf(count: number): Buffer<ArrayBuffer> {
  const order = (_: unknown, id: number): string =>
    `<order><id>${id}</id><customer>Customer ${id} &amp; Co</customer><placed>2024-05-31T12:00:00Z</placed>` +
    `<total>${id}.50</total><paid>true</paid></order>`;
  const body = `<ListResponse xmlns="urn:orders">${Array.from({ length: count }, order).join('')}</ListResponse>`;
  return Buffer.from(
    `<e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/"><e:Body>${body}</e:Body></e:Envelope>`,
  );
}

/** The peer's document of a WSDL. Its transport refuses to fetch an import. */
function peerWsdlOf(text: string): Promise<unknown> {
  const request = (): Promise<never> => Promise.reject(new Error('The WSDL must be one file'));
  return new Promise((resolve, reject) => {
    const wsdl = new (load('soap').WSDL)(text, URL, { request });
    wsdl.onReady((error: unknown) => (error ? reject(error) : resolve(wsdl)));
  });
}

/** Each side starts from a `Response`, which stands in for the peer's own HTTP layer. */
async function readersOf(bytes: Buffer<ArrayBuffer>): Promise<Work[]> {
  const own = soapClient(WSDL, { url: URL });
  const peer = (await peerWsdlOf(WSDL)) as { xmlToObject(xml: string): unknown };
  const respond = (): Response => new Response(bytes, { headers: { 'Content-Type': TYPE } });
  return [() => own.read('List', respond()), async () => peer.xmlToObject(await respond().text())];
}

export async function soap(wsdlFile: string | undefined): Promise<void> {
  const rows: string[][] = [];
  const measure = async (name: string, works: Work[]): Promise<void> => {
    const [own, peer] = await race(works);
    rows.push([name, milliseconds(own!), milliseconds(peer!), times(peer! / own!)]);
  };
  if (wsdlFile !== undefined) {
    const text = readFileSync(wsdlFile, 'utf8');
    await measure(`load ${basename(wsdlFile)}`, [() => soapClient(text, { url: URL }), () => peerWsdlOf(text)]);
  }
  // The largest comes first, since a small reply is over too soon to warm either side up.
  for (const count of [10_000, 100, 10]) {
    const bytes = replyOf(count);
    await measure(`read a reply of ${Math.round(bytes.length / 1000)} kB`, await readersOf(bytes));
  }
  printTable('SOAP: how many times as long the package soap takes', ['job', 'bixml', 'soap', 'ratio'], rows);
}
