# The lines y = m*x + c that touch two conics, each given by its centre (p, q) and the form of its dual.
m,c
0
parameters: p1,q1,a1,b1,g1,p2,q2,a2,b2,g2
(c+m*p1-q1)^2-a1^2*m^2-b1^2-2*g1*m,
(c+m*p2-q2)^2-a2^2*m^2-b2^2-2*g2*m
