package com.example.shop;

import org.apache.myfaces.trinidad.bean.FacesBean;
import org.apache.myfaces.trinidad.bean.PropertyKey;
import org.apache.myfaces.trinidad.component.UIXComponentBase;

/**
 * It registers a key of its own, so its migration needs more than a new header.
 */
public abstract class BasketTemplate extends UIXComponentBase
{
/**/ public static final FacesBean.Type TYPE = null;
/**/ public abstract String getCurrency();

  private static final PropertyKey _TOTAL_KEY = TYPE.registerKey("total", Integer.class);

  public String describeTotal()
  {
    return getProperty(_TOTAL_KEY) + " " + getCurrency();
  }
}
