x,y
0
x^2, x*y, y^3
