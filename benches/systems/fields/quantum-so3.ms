# A left ideal in the Fairlie-Odesskii algebra U'_q(so3), with s for the square root of q.
x,y,z
0
parameters: s
rules: y*x = s^2*x*y-s*z, z*x = x*z/s^2+y/s, z*y = s^2*y*z-s*x
x^2+y,
y^2+z
