<?xml version="1.0" encoding="UTF-8"?>
<timetable xmlns="urn:example:timetable" xmlns:web="urn:example:web"
    from="2026-05-01" until="2025-09-30" published="2026-03-02T09:00:00Z">
  <operator>Example Island Lines</operator>
  <trip number="11" mode="bus" days="Mon Tue Wed Thu Fri">
    <call stop="Market Square" at="07:10:00"/>
    <web:note>Request stop</web:note>
    <call stop="Old Mill" at="07:48:00"/>
    <call stop="Pier" at="07:30:00"/>
  </trip>
  <trip number="12" mode="ferry" days="Sat Sat">
    <call stop="Pier" at="08:00:00"/>
    <call stop="North Island" at="08:55:00"/>
  </trip>
</timetable>
