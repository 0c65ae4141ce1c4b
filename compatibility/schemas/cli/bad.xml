<count from="one" to="two"/>
