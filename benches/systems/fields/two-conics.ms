# The four points in which two general conics meet.
x,y
0
parameters: a1,b1,c1,d1,e1,f1,a2,b2,c2,d2,e2,f2
a1*x^2+b1*x*y+c1*y^2+d1*x+e1*y+f1,
a2*x^2+b2*x*y+c2*y^2+d2*x+e2*y+f2
