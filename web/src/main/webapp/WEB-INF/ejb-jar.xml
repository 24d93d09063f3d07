<?xml version="1.0" encoding="UTF-8"?>
<ejb-jar xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/ejb-jar_4_0.xsd"
         version="4.0">
  <assembly-descriptor>
    <!-- A refusal is an answer, not a fault: the container must not log it, since it tells of a walker's request.
         Declared here because the search core imports nothing from Jakarta. -->
    <application-exception>
      <exception-class>org.riddlewalk.planner.request.NoTourException</exception-class>
    </application-exception>
  </assembly-descriptor>
</ejb-jar>
