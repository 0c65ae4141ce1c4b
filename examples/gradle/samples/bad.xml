<parcel>
  <to>1 Harbour Road</to>
  <kilograms>45</kilograms>
</parcel>
