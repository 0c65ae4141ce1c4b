<count>twelve</count>
