a,b
7
a^2+6,
b^2+6,
b*a*b+6*a*b*a
