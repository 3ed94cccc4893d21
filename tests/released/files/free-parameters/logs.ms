a,b,f1,f2,f3
0
parameters: q
f2,
f1,
f2*a,
f3,
f1*b,
f2*a*b,
b*a*f2+f3*b
