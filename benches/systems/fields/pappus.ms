# Three points on each of two lines through the origin, and the three points in which their cross joins meet.
# The variable z is twice the area that these span, which is zero by the theorem of Pappus.
z,x1,y1,x2,y2,x3,y3
0
parameters: a1,a2,a3,b1,b2,b3,m,n
(x1-a1)*(n*b2-m*a1)-(y1-m*a1)*(b2-a1),
(x1-a2)*(n*b1-m*a2)-(y1-m*a2)*(b1-a2),
(x2-a1)*(n*b3-m*a1)-(y2-m*a1)*(b3-a1),
(x2-a3)*(n*b1-m*a3)-(y2-m*a3)*(b1-a3),
(x3-a2)*(n*b3-m*a2)-(y3-m*a2)*(b3-a2),
(x3-a3)*(n*b2-m*a3)-(y3-m*a3)*(b2-a3),
z-(x2-x1)*(y3-y1)+(x3-x1)*(y2-y1)
