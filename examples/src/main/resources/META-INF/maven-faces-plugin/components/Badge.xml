<?xml version="1.0" encoding="UTF-8"?>
<faces-config xmlns="http://java.sun.com/xml/ns/javaee"
              xmlns:mfp="http://myfaces.apache.org/maven-faces-plugin">
  <component>
    <description>A short label. It has no hand-written code.</description>
    <component-type>com.example.Badge</component-type>
    <component-class>com.example.shop.Badge</component-class>
    <property>
      <description>The text on the badge.</description>
      <property-name>text</property-name>
      <property-class>java.lang.String</property-class>
      <default-value>New</default-value>
    </property>
    <component-extension>
      <mfp:component-family>com.example.Badge</mfp:component-family>
      <mfp:component-supertype>org.apache.myfaces.trinidad.ComponentBase</mfp:component-supertype>
      <mfp:renderer-type>com.example.Badge</mfp:renderer-type>
    </component-extension>
  </component>
</faces-config>
