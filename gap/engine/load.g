# Loads the engine, and takes IBNP's place.

CallFuncList( function()
  local info, root, Enter, hooks, name;
  info := PackageInfo( "involutive" )[1];
  root := GAPInfo.PackagesLoaded.involutive[1];
  if info.Library( root ) = fail then
    ErrorNoReturn( "Involutive cannot be loaded, as ", info.WhyNoLibrary( root ) );
  fi;
  LoadDynamicModule( info.Library( root ) );

  if not IsBound( GAPInfo.PackagesLoaded.ibnp ) then
    # A later LoadPackage( "ibnp" ) succeeds, and reads nothing. If IBNP is not
    # installed it needs an entry, which restoring a workspace would drop.
    info := ShallowCopy( info );
    info.PackageName := "IBNP";
    info.Version := "0.18";
    info.PackageDoc := [];
    Enter := function()
      if not IsBound( GAPInfo.PackagesInfo.ibnp ) then
        GAPInfo.PackagesInfo.ibnp := [ info ];
      fi;
    end;
    Enter();
    # Next after the step that drops it, as a later one runs the user's files.
    hooks := GAPInfo.PostRestoreFuncs;
    if AutoloadPackages in hooks then
      Add( hooks, Enter, Position( hooks, AutoloadPackages ) + 1 );
    else
      Add( hooks, Enter );
    fi;
    GAPInfo.PackagesLoaded.ibnp := Immutable(
      [ GAPInfo.PackagesInfo.ibnp[1].InstallationPath, info.Version, "IBNP", true ] );
    return;
  fi;

  # IBNP's functions give up their names, and its settings stay as they are.
  # LeftDivision and RightDivision stay too, as other packages share them.
  for name in SplitString( "CombinedIPolyReduceCP CombinedIPolyReduceNP \
DisplayIBNP DivNM DivisionRecord DivisionRecordCP DivisionRecordNP GM2NM \
GM2NMList GtNPoly IAutoreduce IAutoreduceCP IAutoreduceNP IPolyReduce \
IPolyReduceCP IPolyReduceNP InvolutiveBasis InvolutiveBasisCP \
InvolutiveBasisNP IsDivisionRecord IsSubwordNM IsZeroNP JanetDivision \
LeadExpNM LeadVarNM LeastLeadMonomialPosNP LeftOverlapDivision \
LoggedIPolyReduce LoggedIPolyReduceCP LoggedIPolyReduceNP LtNPoly MaxDegreeNP \
NM2GM NM2GMList PommaretDivision PrefixNM PrintNM PrintNMList \
RightOverlapDivision ScalarMulNP StrongLeftOverlapDivision \
StrongRightOverlapDivision SubwordNM SubwordPosNM SuffixNM SuffixPrefixPosNM \
TailNM ThomasDivision VerifyLoggedRecordNP", " " ) do
    if IsReadOnlyGlobal( name ) then
      MakeReadWriteGlobal( name );
    fi;
    UnbindGlobal( name );
  od;
end, [] );
