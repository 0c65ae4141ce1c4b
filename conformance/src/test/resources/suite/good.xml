<count>12</count>
