<logging/>
