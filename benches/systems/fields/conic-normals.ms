# The feet (x, y) of the normals from the point (u, v) to a general conic.
x,y
0
parameters: a,b,c,d,e,f,u,v
a*x^2+2*b*x*y+c*y^2+2*d*x+2*e*y+f,
(x-u)*(b*x+c*y+e)-(y-v)*(a*x+b*y+d)
