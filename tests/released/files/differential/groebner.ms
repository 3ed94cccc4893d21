z,y,x,dz,dy,dx
0
dx,
dy^2,
dz^2
