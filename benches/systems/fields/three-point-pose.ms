# The distances from a camera to three points, from their squared distances and twice the cosines between the rays.
x,y,z
0
parameters: a,b,c,p,q,r
y^2+z^2-p*y*z-a,
x^2+z^2-q*x*z-b,
x^2+y^2-r*x*y-c
