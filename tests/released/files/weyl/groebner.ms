x,y,dx,dy
0
dx^2-dy,
x*dx+2*y*dy-1,
y*dx*dy+1/2*x*dy,
y^2*dy^2-1/4*x^2*dy+1/2*y*dy
