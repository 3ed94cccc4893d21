z,y,x,dz,dy,dx
0
dz^2+y/(x+1)*dy^2, y*dy^2+dx, dx^2/z
