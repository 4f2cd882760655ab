<?xml version="1.0" encoding="UTF-8"?>
<order xmlns="urn:example:orders" id="1042">
  <placed>2024-03-01</placed>
  <giftWrap>false</giftWrap>
  <!-- Try a quantity of 0. -->
  <line>
    <sku>AB-123</sku>
    <quantity>2</quantity>
    <price>12.50</price>
  </line>
</order>
