<?xml version="1.0" encoding="UTF-8"?>
<payara-web-app>
  <context-root>/</context-root>
  <!-- Payara 6 ignores cookie attributes in web.xml. -->
  <session-config>
    <cookie-properties>
      <property name="cookieSameSite" value="Lax"/>
    </cookie-properties>
  </session-config>
  <!-- Otherwise the server's own H2 and Jackson silently replace ours. -->
  <class-loader delegate="false"/>
  <!-- Only our own modules hold beans, and scanning the rest slows the start. -->
  <scanning-exclude>*</scanning-exclude>
  <scanning-include>tour-*</scanning-include>
  <scanning-include>distance-import-*</scanning-include>
  <scanning-include>poi-admin-*</scanning-include>
</payara-web-app>
