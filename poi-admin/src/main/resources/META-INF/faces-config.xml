<?xml version="1.0" encoding="UTF-8"?>
<faces-config xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0">
  <application>
    <el-resolver>org.riddlewalk.admin.console.RecordResolver</el-resolver>
    <locale-config>
      <default-locale>en</default-locale>
    </locale-config>
  </application>
</faces-config>
