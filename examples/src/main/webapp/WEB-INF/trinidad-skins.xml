<?xml version="1.0" encoding="UTF-8"?>
<skins xmlns="http://myfaces.apache.org/trinidad/skin">
  <skin>
    <id>shop.desktop</id>
    <family>shop</family>
    <render-kit-id>org.apache.myfaces.trinidad.desktop</render-kit-id>
    <extends>simple.desktop</extends>
    <style-sheet-name>skins/shop/shop.css</style-sheet-name>
  </skin>
  <skin>
    <id>shop-touch.desktop</id>
    <family>shop-touch</family>
    <render-kit-id>org.apache.myfaces.trinidad.desktop</render-kit-id>
    <extends>shop.desktop</extends>
    <style-sheet-name>skins/shop/shop-touch.css</style-sheet-name>
  </skin>
</skins>
