x,y
2
x^2+y+1,
y^3+y^2+y+1,
x*y^2+x
