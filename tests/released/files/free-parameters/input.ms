a,b
0
parameters: q
a^2-(q-1)*a-q, b^2-(q-1)*b-q, a*b*a-b*a*b
