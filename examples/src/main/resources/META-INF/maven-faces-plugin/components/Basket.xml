<?xml version="1.0" encoding="UTF-8"?>
<faces-config xmlns="http://java.sun.com/xml/ns/javaee"
              xmlns:mfp="http://myfaces.apache.org/maven-faces-plugin">
  <component>
    <description>The items that a customer has chosen.</description>
    <component-type>com.example.Basket</component-type>
    <component-class>com.example.shop.Basket</component-class>
    <property>
      <description>The currency of all prices.</description>
      <property-name>currency</property-name>
      <property-class>java.lang.String</property-class>
      <default-value>EUR</default-value>
    </property>
    <component-extension>
      <mfp:component-family>com.example.Basket</mfp:component-family>
      <mfp:component-supertype>org.apache.myfaces.trinidad.ComponentBase</mfp:component-supertype>
      <mfp:renderer-type>com.example.Basket</mfp:renderer-type>
    </component-extension>
  </component>
</faces-config>
