# The six points in which a general conic meets a cubic in Weierstrass form.
x,y
0
parameters: a,b,c,d,e,a1,a2,a3,a4,a6
x^2+a*x*y+b*y^2+c*x+d*y+e,
y^2+a1*x*y+a3*y-x^3-a2*x^2-a4*x-a6
