<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-app_6_0.xsd"
         version="6.0">
  <display-name>Riddlewalk</display-name>
  <request-character-encoding>UTF-8</request-character-encoding>

  <data-source>
    <name>java:app/jdbc/riddlewalk</name>
    <class-name>org.riddlewalk.domain.store.ConfiguredDataSource</class-name>
    <max-pool-size>32</max-pool-size>
    <min-pool-size>2</min-pool-size>
  </data-source>
</web-app>
