x,y
0
parameters: a,b
(a+b)*x^2-y/a, (a-1)*y^2+b*x
