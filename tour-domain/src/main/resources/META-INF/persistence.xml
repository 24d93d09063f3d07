<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
             xsi:schemaLocation="https://jakarta.ee/xml/ns/persistence https://jakarta.ee/xml/ns/persistence/persistence_3_0.xsd"
             version="3.0">
  <persistence-unit name="riddlewalk" transaction-type="JTA">
    <provider>org.hibernate.jpa.HibernatePersistenceProvider</provider>
    <jta-data-source>java:app/jdbc/riddlewalk</jta-data-source>
    <class>org.riddlewalk.domain.city.CategoryRow</class>
    <class>org.riddlewalk.domain.city.CityRow</class>
    <class>org.riddlewalk.domain.history.Revision</class>
    <class>org.riddlewalk.domain.job.DistanceJobRow</class>
    <class>org.riddlewalk.domain.matrix.DistanceSettingsRow</class>
    <class>org.riddlewalk.domain.matrix.MatrixVersionRow</class>
    <class>org.riddlewalk.domain.matrix.StreetFileRow</class>
    <class>org.riddlewalk.domain.matrix.internal.ClosureRow</class>
    <class>org.riddlewalk.domain.poi.PoiRow</class>
    <class>org.riddlewalk.domain.poi.RiddleRow</class>
    <exclude-unlisted-classes>true</exclude-unlisted-classes>
    <validation-mode>NONE</validation-mode>
    <properties>
      <property name="hibernate.hbm2ddl.auto" value="validate"/>
      <property name="hibernate.physical_naming_strategy" value="org.hibernate.boot.model.naming.CamelCaseToUnderscoresNamingStrategy"/>
      <property name="hibernate.jdbc.batch_size" value="100"/>
      <property name="org.hibernate.envers.audit_table_suffix" value="_history"/>
      <property name="org.hibernate.envers.store_data_at_delete" value="true"/>
      <property name="org.hibernate.envers.revision_on_collection_change" value="false"/>
      <!-- Hibernate does not recognise Payara's transaction manager by itself. -->
      <property name="hibernate.transaction.jta.platform" value="org.hibernate.engine.transaction.jta.platform.internal.SunOneJtaPlatform"/>
      <!-- Enhancement in Payara's class loader ends in a ClassCircularityError. -->
      <property name="hibernate.enhancer.enableDirtyTracking" value="false"/>
      <property name="hibernate.enhancer.enableLazyInitialization" value="false"/>
    </properties>
  </persistence-unit>
</persistence>
