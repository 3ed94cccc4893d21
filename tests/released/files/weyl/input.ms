x,y,dx,dy
0
x*dx+2*y*dy-1, dx^2-dy
