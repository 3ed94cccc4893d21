# A polynomial curve of degree four through the origin.
t,X,Y
0
parameters: a1,a2,a3,a4,b1,b2,b3,b4
X-a1*t-a2*t^2-a3*t^3-a4*t^4,
Y-b1*t-b2*t^2-b3*t^3-b4*t^4
