<parcel>
  <to>1 Harbour Road</to>
  <kilograms>2.5</kilograms>
</parcel>
