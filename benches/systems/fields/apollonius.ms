# The circles with centre (x, y) and radius r that touch three given ones from outside.
x,y,r
0
parameters: a1,b1,r1,a2,b2,r2,a3,b3,r3
(x-a1)^2+(y-b1)^2-(r+r1)^2,
(x-a2)^2+(y-b2)^2-(r+r2)^2,
(x-a3)^2+(y-b3)^2-(r+r3)^2
