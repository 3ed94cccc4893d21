# A left ideal in the algebra of quantum 2 x 2 matrices.
a,d,b,c
0
parameters: q
rules: b*a = a*b/q, c*a = a*c/q, b*d = q*d*b, c*d = q*d*c, d*a = a*d-(q-1/q)*b*c
a^2+b*d+c,
d^2+c*a+b
