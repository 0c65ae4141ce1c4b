<count from="1"/>
