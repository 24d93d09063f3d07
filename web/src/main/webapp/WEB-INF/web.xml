<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-app_6_0.xsd"
         version="6.0">
  <display-name>Riddlewalk</display-name>
  <request-character-encoding>UTF-8</request-character-encoding>

  <data-source>
    <name>java:app/jdbc/riddlewalk</name>
    <class-name>org.riddlewalk.domain.store.ConfiguredDataSource</class-name>
    <!-- The pool tests a connection before it lends it, so that the server recovers once its database is back. It takes
         a real query: H2 calls a connection valid even after a full disk has closed its database. -->
    <property>
      <name>fish.payara.is-connection-validation-required</name>
      <value>true</value>
    </property>
    <property>
      <name>fish.payara.connection-validation-method</name>
      <value>table</value>
    </property>
    <property>
      <name>fish.payara.validation-table-name</name>
      <value>information_schema.schemata</value>
    </property>
    <max-pool-size>32</max-pool-size>
    <min-pool-size>2</min-pool-size>
  </data-source>

  <context-param>
    <param-name>jakarta.faces.AUTOMATIC_EXTENSIONLESS_MAPPING</param-name>
    <param-value>true</param-value>
  </context-param>
  <context-param>
    <param-name>jakarta.faces.FACELETS_SKIP_COMMENTS</param-name>
    <param-value>true</param-value>
  </context-param>
  <!-- A page that fails half way can be replaced only while none of it has been sent. -->
  <context-param>
    <param-name>jakarta.faces.FACELETS_BUFFER_SIZE</param-name>
    <param-value>262144</param-value>
  </context-param>
  <context-param>
    <param-name>primefaces.UPLOADER</param-name>
    <param-value>native</param-value>
  </context-param>
  <context-param>
    <param-name>primefaces.THEME</param-name>
    <param-value>saga-blue</param-value>
  </context-param>
  <context-param>
    <param-name>primefaces.CSP</param-name>
    <param-value>true</param-value>
  </context-param>
  <servlet>
    <servlet-name>faces</servlet-name>
    <servlet-class>jakarta.faces.webapp.FacesServlet</servlet-class>
    <load-on-startup>1</load-on-startup>
    <!-- A little over the 20 MB of a POI file, so that the import is the one to state its limit. -->
    <multipart-config>
      <max-file-size>25000000</max-file-size>
      <max-request-size>26000000</max-request-size>
      <file-size-threshold>1000000</file-size-threshold>
    </multipart-config>
  </servlet>
  <servlet-mapping>
    <servlet-name>faces</servlet-name>
    <url-pattern>*.xhtml</url-pattern>
  </servlet-mapping>

  <error-page>
    <location>/error</location>
  </error-page>

  <!-- Only the console has a session, and its cookie goes nowhere else. -->
  <session-config>
    <session-timeout>120</session-timeout>
    <cookie-config>
      <path>/admin</path>
      <http-only>true</http-only>
    </cookie-config>
    <tracking-mode>COOKIE</tracking-mode>
  </session-config>

  <security-constraint>
    <web-resource-collection>
      <web-resource-name>console and admin API</web-resource-name>
      <url-pattern>/admin/*</url-pattern>
      <url-pattern>/api/v1/admin/*</url-pattern>
    </web-resource-collection>
    <auth-constraint>
      <role-name>*</role-name>
    </auth-constraint>
  </security-constraint>
  <security-constraint>
    <web-resource-collection>
      <web-resource-name>login page</web-resource-name>
      <url-pattern>/admin/login</url-pattern>
    </web-resource-collection>
  </security-constraint>
  <security-constraint>
    <web-resource-collection>
      <web-resource-name>metrics</web-resource-name>
      <url-pattern>/metrics/*</url-pattern>
    </web-resource-collection>
    <auth-constraint>
      <role-name>operator</role-name>
      <role-name>admin</role-name>
    </auth-constraint>
  </security-constraint>
  <security-role>
    <role-name>editor</role-name>
  </security-role>
  <security-role>
    <role-name>operator</role-name>
  </security-role>
  <security-role>
    <role-name>admin</role-name>
  </security-role>
</web-app>
