# The feet of the perpendiculars from a point (u, y) of the circumcircle to the sides of the triangle (0, 0), (a, b),
# (c, d). The variable z is twice the area that they span, which is zero by Simson's theorem.
z,x1,y1,x2,y2,x3,y3,m,n,y
0
parameters: a,b,c,d,u
a^2+b^2-2*a*m-2*b*n,
c^2+d^2-2*c*m-2*d*n,
u^2+y^2-2*u*m-2*y*n,
b*x1-a*y1,
a*(x1-u)+b*(y1-y),
d*x2-c*y2,
c*(x2-u)+d*(y2-y),
(d-b)*(x3-a)-(c-a)*(y3-b),
(c-a)*(x3-u)+(d-b)*(y3-y),
z-(x2-x1)*(y3-y1)+(x3-x1)*(y2-y1)
