<?xml version="1.0" encoding="UTF-8"?>
<faces-config xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0">
  <application>
    <el-resolver>org.riddlewalk.admin.console.RecordResolver</el-resolver>
    <locale-config>
      <default-locale>en</default-locale>
    </locale-config>
  </application>
  <factory>
    <exception-handler-factory>org.riddlewalk.admin.console.ConsoleErrors</exception-handler-factory>
  </factory>
  <lifecycle>
    <phase-listener>org.riddlewalk.admin.console.guard.internal.CityGuard</phase-listener>
  </lifecycle>
</faces-config>
