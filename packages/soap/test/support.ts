import { soapClient } from '@bixml/soap';

export const NAMESPACES = {
  1.1: 'http://schemas.xmlsoap.org/soap/envelope/',
  1.2: 'http://www.w3.org/2003/05/soap-envelope',
};

export const PREFIXES = `xmlns="http://schemas.xmlsoap.org/wsdl/" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:l="urn:library"
  xmlns:t="urn:types" xmlns:soap="http://schemas.xmlsoap.org/wsdl/soap/" xmlns:soap12="http://schemas.xmlsoap.org/wsdl/soap12/"`;

const holding = (name, content) =>
  `<xs:element name="${name}"><xs:complexType><xs:sequence>${content}</xs:sequence></xs:complexType></xs:element>`;

const documentBinding = (name, soap) => `<binding name="${name}" type="l:Books">
    <${soap}:binding transport="http://schemas.xmlsoap.org/soap/http" style="document"/>
    <operation name="Find">
      <${soap}:operation soapAction="urn:library/Find"/>
      <input><${soap}:body use="literal"/><${soap}:header use="literal" message="l:Card" part="card"/></input>
      <output><${soap}:body use="literal"/><${soap}:header use="literal" message="l:Loans" part="loans"/></output>
    </operation>
    <operation name="Note"><${soap}:operation soapAction=""/><input><${soap}:body use="literal"/></input></operation>
    <operation name="Swap"><input><${soap}:body use="literal"/></input><output><${soap}:body use="literal"/></output></operation>
  </binding>`;

/** Its schemas use the WSDL's prefixes, and do not import each other. */
export const TYPES = `<types>
    <xs:schema targetNamespace="urn:library" elementFormDefault="qualified">
      ${holding('Find', '<xs:element name="id" type="xs:int"/><xs:element name="title" type="xs:string" minOccurs="0"/>')}
      ${holding(
        'FindResponse',
        `<xs:element name="fee" type="t:Fee"/><xs:element name="author" type="xs:string" minOccurs="0" maxOccurs="unbounded"/>
        <xs:element name="cover" type="xs:base64Binary" minOccurs="0"/>`,
      )}
      ${holding('Lost', '<xs:element name="id" type="xs:int"/>')}
      ${holding('Card', '<xs:element name="number" type="xs:int"/>')}
      <xs:element name="Loans" type="xs:int" default="0"/>
      <xs:element name="Text" type="xs:string"/>
    </xs:schema>
    <xs:schema targetNamespace="urn:types"><xs:simpleType name="Fee"><xs:restriction base="xs:decimal"/></xs:simpleType></xs:schema>
  </types>`;

export const WSDL = `<definitions ${PREFIXES} targetNamespace="urn:library">
  ${TYPES}
  <message name="Find"><part name="parameters" element="l:Find"/></message>
  <message name="FindResponse"><part name="parameters" element="l:FindResponse"/></message>
  <message name="Lost"><part name="fault" element="l:Lost"/></message>
  <message name="Card"><part name="card" element="l:Card"/></message>
  <message name="Loans"><part name="loans" element="l:Loans"/></message>
  <message name="Note"><part name="text" element="l:Text"/></message>
  <message name="Pair"><part name="text" element="l:Text"/><part name="count" element="l:Loans"/></message>
  <message name="Price"><part name="isbn" type="xs:string"/><part name="days" type="xs:int"/></message>
  <message name="PriceResponse"><part name="fee" type="t:Fee"/></message>
  <message name="Empty"/>
  <portType name="Books">
    <operation name="Find">
      <documentation>Finds a <b>book</b>.</documentation>
      <input message="l:Find"/><output message="l:FindResponse"/><fault name="lost" message="l:Lost"/>
    </operation>
    <operation name="Note"><input message="l:Note"/></operation>
    <operation name="Swap"><input message="l:Pair"/><output message="l:Pair"/></operation>
  </portType>
  <portType name="Fees">
    <operation name="Price"><input message="l:Price"/><output message="l:PriceResponse"/></operation>
    <operation name="Ping"><input message="l:Empty"/><output message="l:Empty"/></operation>
  </portType>
  ${documentBinding('Books11', 'soap')}
  ${documentBinding('Books12', 'soap12')}
  <binding name="FeesBinding" type="l:Fees">
    <soap:binding transport="http://schemas.xmlsoap.org/soap/http" style="rpc"/>
    <operation name="Price">
      <soap:operation soapAction="urn:library/Price"/>
      <input><soap:body use="literal" namespace="urn:fees"/></input><output><soap:body use="literal" namespace="urn:fees"/></output>
    </operation>
    <operation name="Ping"><input><soap:body use="literal"/></input><output><soap:body use="literal"/></output></operation>
  </binding>
  <service name="Library">
    <port name="Soap11" binding="l:Books11"><soap:address location="http://localhost:9/11"/></port>
    <port name="Soap12" binding="l:Books12"><soap12:address location="http://localhost:9/12"/></port>
    <port name="Rpc" binding="l:FeesBinding"><soap:address location="http://localhost:9/rpc"/></port>
  </service>
</definitions>`;

export const clientWith = (options = {}, wsdl = WSDL): any =>
  soapClient(wsdl, { fetch: () => Promise.reject(new Error('Nothing may be sent')), ...options });

export const inLibrary = (name, content) => `<${name} xmlns="urn:library">${content}</${name}>`;
export const book = (more = '') => inLibrary('FindResponse', `<fee>1.50</fee>${more}`);

export const envelopeOf = (body, { version = '1.1', header = '' } = {}) =>
  `<e:Envelope xmlns:e="${NAMESPACES[version]}"><e:Header>${header}</e:Header><e:Body>${body}</e:Body></e:Envelope>`;

export const replyOf = (body, { status = 200, ...options } = {}) =>
  new Response(envelopeOf(body, options), { status, headers: { 'Content-Type': 'text/xml' } });

export const bodyOf = async (request) => /<soap:Body>(.*)<\/soap:Body>/s.exec(await request.text())?.[1] ?? '';

export const failureOf = async (work) => {
  try {
    await work();
  } catch (error) {
    return error;
  }
  throw new Error('It succeeds');
};
