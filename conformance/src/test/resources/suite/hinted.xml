<note xmlns="urn:notes" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:notes note.xsd"/>
