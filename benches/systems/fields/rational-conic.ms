# A rational quadratic Bezier curve, with free control points and weights.
t,X,Y
0
parameters: a0,a1,a2,b0,b1,b2,u,v
((1-t)^2+2*u*t*(1-t)+v*t^2)*X-a0*(1-t)^2-2*u*a1*t*(1-t)-v*a2*t^2,
((1-t)^2+2*u*t*(1-t)+v*t^2)*Y-b0*(1-t)^2-2*u*b1*t*(1-t)-v*b2*t^2
