z,y,x,dz,dy,dx
0
dx,        # .  .  dx
dy*dx,     # .  .  dx
dz*dx,     # .  .  dx
dy^2,      # .  dy dx
dz^2,      # dz dy dx
dz*dy*dx,  # .  .  dx
dz*dy^2    # .  dy dx
