# A cubic Bezier curve from the origin, with its other three control points free. Eliminating t gives its equation.
t,X,Y
0
parameters: a,b,c,d,e,f
X-3*a*t*(1-t)^2-3*b*t^2*(1-t)-c*t^3,
Y-3*d*t*(1-t)^2-3*e*t^2*(1-t)-f*t^3
